import { type StorageAdapter, StorageError } from '@larder/file-storage';
import { checkSettings, mustBe, quote, type Rules } from '@larder/file-storage/adapter';
import { Disk } from './disk.ts';
import { FakeDisk, type FakesOptions } from './fake-disk.ts';

/** Makes a service's adapter, or its whole `Disk` where that needs options. */
type ServiceFactory = () => StorageAdapter | Disk;

export interface DriveManagerOptions<Services extends Record<string, ServiceFactory>> {
  /** The service that is meant where a call names none. */
  readonly default: keyof Services;
  readonly services: Services;
  /** Needed only for `fake`. */
  readonly fakes?: FakesOptions;
}

const RULES = { default: mustBe.text, services: mustBe.object, fakes: mustBe.object };
const FAKES_RULES: Rules<FakesOptions> = {
  location: {
    expected: "a directory's path or file: URL",
    accepts: (value) => (typeof value === 'string' ? value !== '' : (value as URL)?.protocol === 'file:'),
  },
  urlBuilder: mustBe.object,
};

/** Gives the disks of an application by name, and swaps them for fakes in tests. */
export class DriveManager<Services extends Record<string, ServiceFactory>> {
  readonly #options: DriveManagerOptions<Services>;
  readonly #disks = new Map<string, Disk>();
  readonly #fakes = new Map<string, FakeDisk>();

  constructor(options: DriveManagerOptions<Services>) {
    checkSettings(options, RULES, { required: ['services'] });
    if (options.fakes) checkSettings(options.fakes, FAKES_RULES, { within: 'fakes', required: ['location'] });
    this.#options = options;
  }

  /** The service's fake if it has one, and otherwise its disk, which is made on first use and then kept. */
  use(service?: keyof Services): Disk {
    const name = this.#nameOf(service);
    return this.#fakes.get(name) ?? this.#disks.get(name) ?? this.#open(name);
  }

  /** Makes `use` give a fake until `restore`. An earlier fake of the service is cleared. */
  fake(service?: keyof Services): FakeDisk {
    const name = this.#nameOf(service);
    if (!this.#options.fakes) {
      throw new StorageError('invalid-config', 'To use fake(), give the DriveManager fakes: { location }.');
    }
    this.restore(name);
    const fake = new FakeDisk(name, this.#options.fakes).onRestore(() => this.restore(name));
    this.#fakes.set(name, fake);
    return fake;
  }

  /** Deletes the fake's files, and makes `use` give the real disk again. */
  restore(service?: keyof Services): void {
    const name = this.#nameOf(service);
    this.#fakes.get(name)?.clear();
    this.#fakes.delete(name);
  }

  #nameOf(service: keyof Services | undefined): string {
    return String(service || this.#options.default);
  }

  #open(name: string): Disk {
    const { services } = this.#options;
    const factory = Object.hasOwn(services, name) ? services[name] : undefined;
    if (typeof factory !== 'function') {
      const known = Object.keys(services).map(quote).join(', ') || 'none';
      throw new StorageError(
        'invalid-config',
        `No function makes the service ${quote(name)}. The services are ${known}.`,
      );
    }
    const made = factory();
    const disk = made instanceof Disk ? made : new Disk(made);
    this.#disks.set(name, disk);
    return disk;
  }
}
