"""The HTTP service."""

from umt.server.app import create_app

__all__ = ["create_app"]
