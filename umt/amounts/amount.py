"""Where released pickles look for `Amount`."""

from umt.kinds.amount import Amount as Amount
