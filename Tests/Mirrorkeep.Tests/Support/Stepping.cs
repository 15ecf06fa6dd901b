namespace Mirrorkeep.Tests;

/// <summary>Steps a game. Each method returns the game, so that a test reads as one line of play.</summary>
internal static class Stepping
{
    private const int MaxWaitTicks = 10 * GameTime.TicksPerSecond;

    extension<T>(T game)
        where T : ISteppedGame
    {
        public T Start()
        {
            if (!game.App.IsStarted)
            {
                game.App.Start();
            }

            return game;
        }

        public T Tick(int count = 1)
        {
            game.Start();
            for (int i = 0; i < count; i++)
            {
                game.App.Tick();
            }

            return game;
        }

        public T Hold(string action, bool isHeld = true)
        {
            game.Start().App.Input.Send(InputEvent.Action(action, isHeld ? 1 : 0));
            return game;
        }

        public T Press(string action) => game.Hold(action).Tick().Hold(action, false).Tick();

        /// <summary>Ticks until something is so, and fails if ten seconds are not enough.</summary>
        public T Until(Func<bool> isSo)
        {
            for (int ticks = 0; !isSo(); ticks++)
            {
                Assert.True(ticks < MaxWaitTicks, "what the test waits for has not happened");
                game.Tick();
            }

            return game;
        }

        /// <summary>Ticks until the game's replay has ended.</summary>
        public T PlayToEnd()
        {
            while (!game.App.IsQuitting)
            {
                game.Tick();
            }

            return game;
        }
    }
}
