// The files of the configured program. Each also sets an option that a higher layer overrides.

export const FILES = {
  '.env': '# Local settings\nAPP_STRING1=overridden\nAPP_STRING9=from-env\nAPP_INTEGER11=11\n',
  'app.json': JSON.stringify({ string9: 'overridden', flag12: true, string13: 'from-json', integer15: 15 }, null, 2),
};

/** The values that only the files give. */
export const FROM_FILES = { string9: 'from-env', integer11: 11, flag12: true, string13: 'from-json', integer15: 15 };
