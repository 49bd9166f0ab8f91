"""The model forms of rows that several codes share."""

from collections.abc import Sequence
from typing import Any

from advisories.publishing import hooks
from advisories.publishing.admin.record_form import RecordForm
from advisories.publishing.changes import Change
from advisories.publishing.state import State
from eligibility.drafting.terms.minimums import clearing_the_rules
from eligibility.drafting.terms.scope import Scope


class SharedRowForm(RecordForm):
    keeps_other_codes = True

    def succession(self, state: State, row: Any) -> list[Change]:
        """The ticked codes leave whichever rows they had. The other codes of those rows keep their terms."""
        new, model = self.instance, type(row)
        scope = Scope(state, new.codes, new.span[0], new.effective_to, {})
        values = new.values()
        same = [e for e in state.all(model) if e is row or hooks.domain.share_a_subject(model, e.values(), values)]
        scope.rewrite_shared(model, same, new.codes, lambda terms: {})
        scope.edit.add(model, values)
        return scope.edit.changes


class MinimumForm(SharedRowForm):
    def propose(self, state: State) -> Sequence[Change]:
        """A minimum that is only last known does not displace a rule's own figure."""
        changes = super().propose(state)
        is_new = changes[-1].action == "added" and not self.instance.known_until
        return [*(clearing_the_rules(state, self.instance) if is_new else ()), *changes]
