"""The letters of Articles 4.3.3, 4.4 and 5.5. `draft.draft_letter` is the way in."""
