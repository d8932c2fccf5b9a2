# The marks that all Chinese lexicons share.

@include "shared/han.mg"
