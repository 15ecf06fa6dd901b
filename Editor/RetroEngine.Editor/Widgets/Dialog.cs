namespace RetroEngine.Editor;

using Avalonia.Controls;

/// <summary>What one of <see cref="Dialogs"/> shows. The first answer is Enter's, and the last is Escape's.</summary>
internal sealed record Dialog(string Title, Control Content, params string[] Answers)
{
    public double Width { get; init; } = 480;

    public Control? Focus { get; init; }

    /// <summary>Runs on the first answer. If it refuses, the dialog shows why and stays open.</summary>
    public Action? Accept { get; init; }

    public TaskCompletionSource<string> Answer { get; } = new();
}
