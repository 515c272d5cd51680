import { Converter } from 'typedoc';

/** Names each entry point as users import it, in place of its source path. */
export function load(/** @type {import('typedoc').Application} */ app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children ?? []) {
      module.name = `@larder/${module.name.replace('/src', '')}`;
    }
  });
}
