"""The world's land, under the name by which two packs' declarations import it."""

from compliance.extension.maps import world_features

__all__ = ["world_features"]
