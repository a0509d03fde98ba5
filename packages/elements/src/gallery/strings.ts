import { translator } from '../i18n/translate.ts';

export const english = {
  galleryOf: 'Pictures of {name}',
  pictureOf: 'Picture {number} of {count}',
  enlargePicture: 'Enlarge picture {number} of {count}',
  previousPicture: 'Previous picture',
  nextPicture: 'Next picture',
  closePictures: 'Close',
  noPicture: 'No picture',
};

export const t = translator(english);
