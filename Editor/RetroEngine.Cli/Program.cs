return RetroEngine.Cli.RetroCommand.Run(args);
