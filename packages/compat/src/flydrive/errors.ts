import { DriveError } from './drive-error.ts';

export class E_CANNOT_WRITE_FILE extends DriveError {
  static override readonly code: string = 'E_CANNOT_WRITE_FILE';
}

export class E_CANNOT_READ_FILE extends DriveError {
  static override readonly code: string = 'E_CANNOT_READ_FILE';
}

export class E_CANNOT_DELETE_FILE extends DriveError {
  static override readonly code: string = 'E_CANNOT_DELETE_FILE';
}

export class E_CANNOT_DELETE_DIRECTORY extends DriveError {
  static override readonly code: string = 'E_CANNOT_DELETE_DIRECTORY';
}

export class E_CANNOT_LIST_DIRECTORY extends DriveError {
  static override readonly code: string = 'E_CANNOT_LIST_DIRECTORY';
}

export class E_CANNOT_COPY_FILE extends DriveError {
  static override readonly code: string = 'E_CANNOT_COPY_FILE';
}

export class E_CANNOT_MOVE_FILE extends DriveError {
  static override readonly code: string = 'E_CANNOT_MOVE_FILE';
}

export class E_CANNOT_CHECK_FILE_EXISTENCE extends DriveError {
  static override readonly code: string = 'E_CANNOT_CHECK_FILE_EXISTENCE';
}

export class E_CANNOT_GET_METADATA extends DriveError {
  static override readonly code: string = 'E_CANNOT_GET_METADATA';
}

export class E_CANNOT_SET_VISIBILITY extends DriveError {
  static override readonly code: string = 'E_CANNOT_SET_VISIBILITY';
}

export class E_CANNOT_GENERATE_URL extends DriveError {
  static override readonly code: string = 'E_CANNOT_GENERATE_URL';
}

export class E_PATH_TRAVERSAL_DETECTED extends DriveError {
  static override readonly code: string = 'E_PATH_TRAVERSAL_DETECTED';
}

export class E_INVALID_KEY extends DriveError {
  static override readonly code: string = 'E_INVALID_KEY';
}

/** Flydrive throws this for a forbidden character, and documents `E_INVALID_KEY`. It is both. */
export class E_UNALLOWED_CHARACTERS extends E_INVALID_KEY {
  static override readonly code: string = 'E_UNALLOWED_CHARACTERS';
}
