// Nothing is left to build here.
