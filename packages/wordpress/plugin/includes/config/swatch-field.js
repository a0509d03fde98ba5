/* global document */
// Keeps the swatch colour's text field and its picker in step.
{
  const text = document.getElementById('tillkit-color');
  const picker = document.getElementById('tillkit-color-picker');
  picker.addEventListener('input', () => (text.value = picker.value));
  text.addEventListener('input', () => {
    const digits = /^#?((?:[\da-f]{3}){1,2})$/i.exec(text.value.trim())?.[1];
    if (digits) picker.value = `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
  });
}
