"""One way in and one way out for everything that the portal records. It knows no TAS rule."""
