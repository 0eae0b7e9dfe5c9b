# Orca loads this at its start. It then makes no sound, and logs to its output line by line.
import sys
from orca import debug, settings

sys.stdout.reconfigure(line_buffering=True)
debug.debugFile = sys.stdout
debug.debugLevel = debug.LEVEL_INFO

settings.speechServerFactory = ""
settings.speechFactoryModules = []
settings.enableBraille = False
settings.enableSound = False
settings.enableKeyEcho = False
settings.sayAllOnLoad = False
settings.pageSummaryOnLoad = False
settings.enablePositionSpeaking = True
