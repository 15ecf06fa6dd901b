using Mirrorkeep;

return Player.Run(args, "Content/Mirrorkeep", app => app.AddPlugin(new MirrorkeepPlugin()));
