"""What a subscriber or a webhook has chosen to hear of."""

from collections.abc import Callable
from typing import NamedTuple

from advisories.publishing.state import State
from eligibility.engine.market.prose import series
from eligibility.engine.market.vocabulary import Term
from eligibility.models import AssetClass, Product

from .bulletins.entries import Subject


class Topic(Term):
    PUBLICATIONS = "publications", "Each publication, as it is made"
    REMINDERS = "reminders", "A reminder on the trade date before a change or special hours"
    ROLLS = "rolls", "Rolls, on the trade date before"


class Choice(NamedTuple):
    """Products and asset classes go by their keys, which outlast a renaming. With neither, it is everything."""

    products: tuple[str, ...] = ()
    asset_classes: tuple[str, ...] = ()
    topics: tuple[str, ...] = (Topic.PUBLICATIONS.value,)

    @property
    def is_everything(self) -> bool:
        return not (self.products or self.asset_classes)

    def symbols(self, state: State) -> list[str]:
        return [row.symbol if (row := state.get(Product, key)) else key for key in self.products]

    def class_names(self, state: State) -> list[str]:
        return [row.name if (row := state.get(AssetClass, key)) else key for key in self.asset_classes]

    def admits(self, state: State) -> Callable[[Subject], bool]:
        symbols, names = set(self.symbols(state)), set(self.class_names(state))
        return lambda subject: self.is_everything or subject.product in symbols or subject.asset_class in names

    def scope_words(self, state: State) -> str:
        return series([*self.class_names(state), *self.symbols(state)]) or "every product"

    @property
    def topic_labels(self) -> list[str]:
        return [topic.label for topic in Topic if topic in self.topics]
