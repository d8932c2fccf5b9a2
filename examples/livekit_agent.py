"""A LiveKit agent whose synthesiser gets words for the digits of each reply, as the reply comes.

pip install ".[voice]"
"""

from functools import partial

from livekit.agents import AgentSession

import umt


def speaking_session(language: str, **models) -> AgentSession:
    """A session with your `stt`, `llm` and `tts`. The transcript keeps its digits."""
    transducer = umt.load(language)
    transducer.verbalize(
        "1"
    )  # The first call loads the contexts, so make it before a caller waits.
    in_words = partial(transducer.verbalize_stream, guess=True)
    return AgentSession(tts_text_transforms=["filter_markdown", "filter_emoji", in_words], **models)
