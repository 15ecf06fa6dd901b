using Game;
using RetroEngine;

return Player.Run(args, ".", app => app.AddPlugin(new GamePlugin()));
