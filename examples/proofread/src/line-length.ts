import { integer, Option } from 'argloom';
import { addRule } from './rules.js';

class LineLength {
  @Option({ type: integer({ min: 1 }), formerly: ['width'], help: 'The most characters on a line' })
  static maxLength = 120;
}

addRule((line) => (line.length > LineLength.maxLength ? `longer than ${LineLength.maxLength} characters` : undefined));
