using Game;
using RetroEngine;

return GamePlayer.Run(args, ".", app => app.AddPlugin(new GamePlugin()));
