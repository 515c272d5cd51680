import { attempt, byId, showProblem } from './dom.ts';
import { currentFolder, showPage } from './listing.ts';
import { startUpload } from './uploads.ts';

const picker = byId<HTMLInputElement>('picker');
const openFolder = attempt(() => showPage([]));
const refresh = () => showPage().catch((error: Error) => showProblem(error.message));

function uploadAll(files: Iterable<File>): void {
  const folder = currentFolder();
  for (const file of files) startUpload(file, folder, refresh);
}

byId('choose').onclick = () => picker.click();
picker.onchange = () => {
  uploadAll(picker.files ?? []);
  picker.value = '';
};

document.ondragover = (event) => {
  event.preventDefault();
  document.body.classList.toggle('dropping', event.dataTransfer?.types.includes('Files'));
};
document.ondragleave = () => document.body.classList.remove('dropping');
document.ondrop = (event) => {
  event.preventDefault();
  document.body.classList.remove('dropping');
  const items = [...(event.dataTransfer?.items ?? [])];
  const files = items.filter((item) => !item.webkitGetAsEntry()?.isDirectory);
  uploadAll(files.flatMap((item) => item.getAsFile() ?? []));
  if (files.length < items.length) showProblem('Folders cannot be dropped. Drop the files in them.');
};

window.onhashchange = openFolder;
openFolder();
