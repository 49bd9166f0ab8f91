"""The kinds of trade that Rule 524 allows. Code asks a type for a trait, and never which type it is."""

from dataclasses import dataclass
from functools import partial

from .vocabulary import Term, Venue


@dataclass(frozen=True)
class Traits:
    name: str
    # The price to which the differential is added.
    reference: str = "settlement"
    # Whether that is the future's own settlement. Any other reference is listed under the code's symbol.
    clears_at_settlement: bool = True
    # The field of a trade file in which a row gives that price.
    reference_field: str = "settlement"
    has_marker: bool = False
    # Whether that price is made from a period of trading in the future, and not from an index.
    has_settlement_period: bool = True
    # What the market calls the amount that is added.
    differential: str = "differential"
    # Without a range, any whole number of ticks may trade.
    has_range: bool = True
    is_always_flat: bool = False
    # Whether it trades under the future's own symbol, so that an order must name its type.
    uses_futures_symbol: bool = False
    usual_venue: Venue = Venue.GLOBEX
    # Whether an order that names this type must have a code of this type. Programs say TAS or TAM of any code.
    must_match_code: bool = False
    # Whether a month leaves before its future's last trading day, so that this is why it is refused on that day.
    stops_before_expiry: bool = False
    # Whether an exchange's leg price convention holds for its spreads.
    has_usual_leg_prices: bool = True
    # Whether the table opens with it.
    shown_by_default: bool = True
    # Whether it is one of the types that joined Rule 524 late, and that an older table does not speak of.
    is_index_trade: bool = False


class TradeType(Term):
    TAS = "tas", "TAS"
    TAM = "tam", "TAM"
    MO = "mo", "MO"
    BTIC = "btic", "BTIC"
    TACO = "taco", "TACO"
    TMAC = "tmac", "TMAC"

    @property
    def traits(self) -> Traits:
        return TRAITS[self]


_index_trade = partial(
    Traits,
    clears_at_settlement=False,
    must_match_code=True,
    stops_before_expiry=True,
    has_usual_leg_prices=False,
    shown_by_default=False,
    is_index_trade=True,
)
_basis_trade = partial(_index_trade, differential="basis", has_range=False, has_settlement_period=False)

TRAITS = {
    TradeType.TAS: Traits("Trading at Settlement"),
    TradeType.TAM: Traits("Trading at Marker", reference="marker", clears_at_settlement=False, has_marker=True),
    TradeType.MO: Traits("Matched Order", is_always_flat=True, uses_futures_symbol=True, usual_venue=Venue.PIT),
    TradeType.BTIC: _basis_trade("Basis Trade at Index Close", "index close", reference_field="index_close"),
    TradeType.TACO: _basis_trade(
        "Basis Trade at Cash Open", "special opening quotation", reference_field="opening_quotation"
    ),
    TradeType.TMAC: _index_trade("Trade Marker at Close", "marker", reference_field="marker", has_marker=True),
}
