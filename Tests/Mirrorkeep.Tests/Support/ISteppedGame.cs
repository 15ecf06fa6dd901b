namespace Mirrorkeep.Tests;

/// <summary>A game that a test plays with the methods of <see cref="Stepping"/>.</summary>
internal interface ISteppedGame
{
    App App { get; }
}
