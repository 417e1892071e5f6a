import click


@click.command()
@click.argument("height_m")
def fall(height_m):
    """Say how far a mast falls."""
    click.echo(f"{height_m} m")
