// Users' scripts match these codes, so one is never renamed or given another meaning.

export const CODES = {
  breaking: [
    'argument-removed',
    'argument-moved',
    'kind-changed',
    'name-lost',
    'variable-lost',
    'type-narrowed',
    'arity-changed',
    'implicit-value-changed',
    'repeats-lost',
    'operands-changed',
    'constraint-added',
    'order-required',
    'subset-changed',
    'command-removed',
    'command-alias-lost',
    'command-required',
    'default-command-changed',
    'policy-changed',
    'syntax-changed',
  ],
  warning: ['default-changed', 'command-takes-operand', 'abbreviation-lost', 'unknown-option-claimed'],
  note: [
    'argument-added',
    'command-added',
    'default-command-added',
    'id-changed',
    'variable-added',
    'negation-added',
    'subset-value-changed',
    'number-format-changed',
    'opaque-check-added',
    'deprecated',
    'not-compared',
  ],
} as const;

export type Severity = keyof typeof CODES;

export type Code = (typeof CODES)[Severity][number];

export const severityOf = (code: Code): Severity =>
  (['warning', 'note'] as const).find((severity) => CODES[severity].some((one) => one === code)) ?? 'breaking';
