"""The examples for LiveKit Agents and Pipecat, in the real packages with a stand-in synthesiser."""

import asyncio
import runpy
from pathlib import Path

import pytest

pytestmark = pytest.mark.slow
EXAMPLES = Path(__file__).parents[2] / "examples"
TOKENS = ["Das ist Ihr 2", ".", " Besuch. Er kos", "tet 13,", "80 €."]
SAID = "Das ist Ihr zweiter Besuch. Er kostet dreizehn Euro achtzig."


def test_livekit_gives_its_synthesiser_words():
    agents = pytest.importorskip("livekit.agents")
    from livekit.agents.voice import io

    heard = []

    class StandIn(agents.Agent):
        async def tts_node(self, text, model_settings):
            heard.extend([chunk async for chunk in text])
            return
            yield

    class Loudspeaker(io.AudioOutput):
        def __init__(self):
            super().__init__(label="none", capabilities=io.AudioOutputCapabilities(pause=False))

        async def capture_frame(self, frame):
            await super().capture_frame(frame)

        def flush(self):
            super().flush()

        def clear_buffer(self):
            pass

    class Voice(agents.tts.TTS):
        def __init__(self):
            able = agents.tts.TTSCapabilities(streaming=False)
            super().__init__(capabilities=able, sample_rate=16_000, num_channels=1)

        def synthesize(self, text, **options):
            raise AssertionError("the agent's own tts_node takes the text")

    async def tokens():
        for token in TOKENS:
            yield token

    async def call():
        speaking_session = runpy.run_path(EXAMPLES / "livekit_agent.py")["speaking_session"]
        no_models = {"vad": None, "turn_handling": {"turn_detection": "manual"}}
        session = speaking_session("de", tts=Voice(), **no_models)
        session.output.audio = Loudspeaker()
        await session.start(StandIn(instructions=""))
        await session.say(tokens())
        await session.aclose()

    asyncio.run(asyncio.wait_for(call(), 60))
    assert "".join(heard) == SAID


def test_pipecat_splits_sentences_only_after_the_digits_are_words():
    frames = pytest.importorskip("pipecat.frames.frames")
    from pipecat.pipeline.pipeline import Pipeline
    from pipecat.services.tts_service import TTSService
    from pipecat.tests.utils import run_test

    heard = []

    class StandIn(TTSService):
        async def run_tts(self, text, context_id):
            heard.append(text.strip())
            yield None

    async def call():
        verbalizer = runpy.run_path(EXAMPLES / "pipecat_agent.py")["Verbalizer"]("de")
        reply = [frames.LLMFullResponseStartFrame(), *map(frames.LLMTextFrame, TOKENS)]
        reply.append(frames.LLMFullResponseEndFrame())
        await run_test(Pipeline([verbalizer, StandIn()]), frames_to_send=reply, start_timeout=30)

    asyncio.run(asyncio.wait_for(call(), 60))
    assert heard == ["Das ist Ihr zweiter Besuch.", "Er kostet dreizehn Euro achtzig."]
