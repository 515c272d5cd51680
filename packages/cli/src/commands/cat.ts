import { type Command, forEachOperand } from '../command-line/command.ts';
import { parseLocation } from '../locations/location.ts';
import { printFile } from '../transfers/print-file.ts';

export const cat: Command = {
  name: 'cat',
  summary: 'Write files to standard output',
  usage: 'FILE...',
  operands: [1, Infinity],
  flags: ['concurrency', 'stall-timeout'],
  details: 'The bytes come as they are stored, with or without --json.',
  run(operands, context) {
    const files = operands.map((operand) => parseLocation(operand));
    return forEachOperand(files, context, (file) => printFile(file, context));
  },
};
