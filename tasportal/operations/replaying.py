"""Applying the migrations that are due, in a fraction of the time that Django's `migrate` takes over our models."""

from django.core.management.sql import emit_pre_migrate_signal
from django.db import connections
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.state import ProjectState
from django.db.migrations.utils import get_references


class _SparingState(ProjectState):
    """After each operation, Django builds the model's relatives again. Every history table is related to every other,
    through its publication and its user, so that would be nearly all of our models for each added field."""

    def _find_reload_model(self, app_label: str, model_name: str, delay: bool = False) -> set[tuple[str, str]]:
        # No other table can change if Django allows a delay, or if nothing refers to this model.
        if not delay and any(get_references(self, (app_label, model_name))):
            return super()._find_reload_model(app_label, model_name)  # type: ignore[misc]
        # A data migration then has all of the models built afresh.
        self.is_delayed = True
        return {(app_label, model_name)}


def apply_due_migrations(alias: str) -> None:
    executor = MigrationExecutor(connections[alias])
    loader = executor.loader
    loader.check_consistent_history(connections[alias])
    applied = loader.project_state(sorted(loader.applied_migrations.keys() & loader.graph.nodes.keys()))
    state, targets = _SparingState(applied.models, applied.real_apps), loader.graph.leaf_nodes()
    plan = executor.migration_plan(targets)
    emit_pre_migrate_signal(verbosity=0, interactive=False, db=alias, apps=state.apps, plan=plan)
    executor.migrate(targets, plan, state)
