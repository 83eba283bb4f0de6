export { jsModule } from './formats/js-module';
export { importModule } from './modules/import-module';
export { argFiles } from './plugins/arg-files';
export { type ConfigFileOptions, configFile } from './plugins/config-file';
export { envFile } from './plugins/env-files';
export { secretFiles } from './plugins/secret-files';
