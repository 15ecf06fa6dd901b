namespace RetroEngine.Ecs.Tests;

internal record struct Position(int X);

internal record struct Speed(int X);

internal record struct Label(string Text);

internal record struct Frozen;

internal record struct Holder(object Value);
