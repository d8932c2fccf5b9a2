"""Where released pickles look for `Amount`."""
