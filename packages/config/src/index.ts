export { argFiles } from './arg-files';
export { type ConfigFileOptions, configFile } from './config-file';
export { envFile } from './env-file';
export { secretFiles } from './secret-files';
