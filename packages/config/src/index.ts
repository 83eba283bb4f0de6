export { argFiles } from './arg-files';
export { type ConfigFileOptions, configFile } from './config-file';
export { envFile } from './env-files';
export { importModule } from './import-module';
export { jsModule } from './js-module';
export { secretFiles } from './secret-files';
