from django.db import migrations


def forget_bulletins(apps, schema_editor):
    """Stored ones say that a code became eligible on a day when it was only seen. Each is worked out again."""
    apps.get_model("alerts", "Bulletin").objects.using(schema_editor.connection.alias).delete()


class Migration(migrations.Migration):
    dependencies = [("alerts", "0003_told_due")]

    operations = [migrations.RunPython(forget_bulletins, migrations.RunPython.noop)]
