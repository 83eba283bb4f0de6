import commander from './commander';

export default { ...commander, specifier: 'commander-15' };
