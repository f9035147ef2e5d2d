import type { Driver } from '../driver/stage';
import { step, type Step } from '../step';
import { SANTOS } from './users';

/** The profile editor in a scenario's words. */
export function profileScreen({ page, server, see, open, settle, address }: Driver) {
  const value = (label: string) => page.value('textbox', label);

  return {
    value,
    type: (label: string, text: string) => page.fill('textbox', label, text),
    stored: () => server('getUser', { params: { id: SANTOS.id } }),

    /** The fields that are marked as invalid and point to a message. */
    faulty: (): string[] =>
      ['Name', 'Email', 'Age', 'Height', 'Bio'].filter((label) =>
        page.all('textbox', label)[0]?.matches('[aria-invalid=true][aria-describedby]'),
      ),

    hasFocus: (label: string): boolean => page.all('textbox', label)[0] === document.activeElement,

    async saveAndFinish(listAddress = '/users'): Promise<void> {
      await page.click('Save');
      await see('The address', address, listAddress);
    },

    openStep: (): Step =>
      step(`Open the profile of ${SANTOS.name}`, async () => {
        open(`/users/${SANTOS.id}`);
        await see('The name', () => value('Name'), SANTOS.name);
        await settle();
      }),
  };
}
