import { create } from 'zustand';

/** True when the embed's address opened nothing. The example would then be taken for what the author meant. */
export const useNothingToEmbed = create<boolean>(() => false);
