"""The Python interface. Its public names are those of `summa.__all__`."""
