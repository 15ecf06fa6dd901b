using Mirrorkeep;

return GamePlayer.Run(args, "Content/Mirrorkeep", app => app.AddPlugin(new MirrorkeepPlugin()));
