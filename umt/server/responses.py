"""Responses in JSON with exact numbers."""

from fastapi import Response

from umt.answers.exact_json import dumps


def json_response(item: object, status: int = 200) -> Response:
    # UTF-8 has no place for half a surrogate pair, and Python's escape for one is JSON's too.
    body = dumps(item).encode("utf-8", "backslashreplace")
    return Response(body, status, media_type="application/json")
