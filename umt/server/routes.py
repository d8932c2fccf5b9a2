"""The routes under /v1, and the health check."""

from umt import answers
from umt.server import models
from umt.server.service import Service
from umt.transducer import Transducer


def add_routes(service: Service) -> None:
    service.add_operation("/v1/parse", parse, models.ParseAnswer)

    @service.app.head("/healthz", include_in_schema=False)
    @service.app.get("/healthz")
    async def health() -> models.Health:
        """Whether the server answers."""
        return models.Health()

    service.add_operation("/v1/say", say, models.SayAnswer)
    service.add_operation("/v1/find", find, models.FindAnswer)
    service.add_operation("/v1/verbalize", verbalize, models.VerbalizeAnswer)
    service.add_operation("/v1/complete", complete, models.CompleteAnswer)

    @service.app.get("/v1/lexicons", response_model=models.LexiconsAnswer)
    def lexicons() -> answers.Fields:
        """Every lexicon that a request can name, with its forms and range."""
        return {"lexicons": service.registry.listing}


def parse(transducer: Transducer, question: models.ParseRequest) -> answers.Fields:
    """Read words as a number, or as a value of the kind that `form` names, such as a time."""
    form = chosen_form(transducer, question)
    with answers.listing_entries(question.entries):
        return answers.parse(
            transducer,
            question.text,
            form,
            repair=question.repair,
            expression=question.expression,
            now=question.now,
            tz=question.tz,
        )


def say(transducer: Transducer, question: models.SayRequest) -> answers.Fields:
    """Say a number, an amount, a range, a time or a term in words."""
    form = chosen_form(transducer, question)
    return answers.say(
        transducer,
        question.number,
        form,
        every=question.all,
        limit=question.limit,
        morphemes=question.morphemes,
    )


def find(transducer: Transducer, question: models.FindRequest) -> answers.Fields:
    """Find the numbers in running text, and write them in digits."""
    return answers.find(transducer, **question.model_dump(exclude={"lexicon"}))


def verbalize(transducer: Transducer, question: models.VerbalizeRequest) -> answers.Fields:
    """Write the digits of running text in words, for a speech synthesiser."""
    return answers.verbalize(transducer, **question.model_dump(exclude={"lexicon"}))


def complete(transducer: Transducer, question: models.CompleteRequest) -> answers.Fields:
    """Say whether the words so far are a value, and what can follow."""
    form = chosen_form(transducer, question)
    if not question.is_listened():
        return answers.complete(transducer, question.text, form)
    listener = transducer.listen(form, length=question.length, hypotheses=question.hypotheses)
    return answers.heard(listener.hear(question.text), answers.moment_of(question.now, question.tz))


def chosen_form(transducer: Transducer, question: models.QuestionInForm) -> str | None:
    return answers.chosen_form(transducer, question.form, question.gender, question.case)
