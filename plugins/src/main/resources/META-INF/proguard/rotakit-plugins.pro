# The helpers must stay out of the API's package, or a class that uses them would pass for
# self-contained and be copied. The API's rules keep the providers.
-keeppackagenames dev.rotakit.plugins
