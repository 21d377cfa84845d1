import { MAX_UPLOAD_BYTES, type Upload } from '#shared/ipc.ts';
import { message } from '#shared/message.ts';
import { InputError } from '#shared/problem.ts';

function read(file: File): Promise<Upload> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('load', () =>
      resolve({ name: file.name, base64: String(reader.result).replace(/^data:([^,]*,|$)/, '') }),
    );
    reader.addEventListener('error', () => {
      reject(
        new InputError({
          file: file.name,
          cause: message('problem.cannot-read', { detail: reader.error?.name ?? '' }),
        }),
      );
    });
    reader.readAsDataURL(file);
  });
}

/** Files go to the workstation as bytes, so that it alone decides on their encoding. */
export async function uploadsOf(files: readonly File[]): Promise<Upload[]> {
  if (files.reduce((sum, { size }) => sum + size, 0) > MAX_UPLOAD_BYTES) {
    throw new InputError({
      file: files[0]?.name,
      cause: message('problem.too-large', { megabytes: MAX_UPLOAD_BYTES / 2 ** 20 }),
    });
  }
  return Promise.all(files.map(read));
}
