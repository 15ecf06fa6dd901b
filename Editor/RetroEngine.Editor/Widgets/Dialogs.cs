namespace RetroEngine.Editor;

using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Layout;
using Avalonia.Threading;

/// <summary>Modal dialogs, shown as cards over the window.</summary>
internal sealed class Dialogs : Panel
{
    public const string Cancel = "Cancel";

    public bool IsOpen => Children.Count > 0;

    /// <summary>Asks a question. The first answer is Enter's, and the last is Escape's.</summary>
    public Task<string> Ask(string title, string message, params string[] answers) =>
        Show(new Dialog(title, Ui.Paragraph(message, Palette.Text), answers));

    /// <summary>Asks for a line of text, and stays open for as long as <paramref name="accept"/> refuses it.</summary>
    public Task Prompt(string title, string label, string initial, string verb, Action<string> accept)
    {
        var box = new TextBox { Text = initial }.Named(label);
        int start = initial.LastIndexOf('/') + 1;
        (box.CaretIndex, box.SelectionStart, box.SelectionEnd) = (
            initial.Length,
            start,
            initial.IndexOf('.', start) is > 0 and var dot ? dot : initial.Length);
        return Show(
            new Dialog(title, Ui.Column(6, Ui.Paragraph(label), box), verb, Cancel)
            {
                Focus = box,
                Accept = () => accept((box.Text ?? "").Trim()),
            });
    }

    /// <summary>Offers a searchable list, and gives the id of what was chosen, or null.</summary>
    public async Task<string?> Choose(
        string title,
        string verb,
        IReadOnlyList<Choice> choices,
        bool allowsOther = false)
    {
        var picker = new ChoicePicker(choices, allowsOther);
        var dialog = new Dialog(title, picker, verb, Cancel) { Focus = picker.SearchBox, Width = 620 };
        picker.Chosen += () => dialog.Answer.TrySetResult(verb);
        return await Show(dialog) == verb ? picker.Current : null;
    }

    public async Task<string> Show(Dialog dialog)
    {
        var before = TopLevel.GetTopLevel(this)?.FocusManager?.GetFocusedElement();
        var error = Ui.Paragraph("", Palette.Error).With(text => text.IsVisible = false);
        void Answer(string answer)
        {
            try
            {
                if (answer == dialog.Answers[0])
                {
                    dialog.Accept?.Invoke();
                }

                dialog.Answer.TrySetResult(answer);
            }
            catch (Exception refusal) when (EditException.IsRefusal(refusal))
            {
                (error.Text, error.IsVisible) = (refusal.Message, true);
            }
        }

        var buttons = Array.ConvertAll(dialog.Answers, answer =>
            Ui.Button(answer, () => Answer(answer)).With(button => button.MinWidth = 80));
        buttons[0].Classes.Add("accent");
        var row = Ui.Row(8, buttons).With(panel => panel.HorizontalAlignment = HorizontalAlignment.Right);
        var shade = Card(Ui.Column(14, Ui.Heading(dialog.Title, 15), dialog.Content, error, row), dialog.Width);
        shade.KeyDown += (_, press) =>
        {
            if (press.Key is Key.Enter or Key.Escape)
            {
                press.Handled = true;
                Answer(dialog.Answers[press.Key == Key.Enter ? 0 : ^1]);
            }
        };
        Children.Add(shade);
        Dispatcher.UIThread.Post(() => (dialog.Focus ?? buttons[0]).Focus(), DispatcherPriority.Loaded);
        string given = await dialog.Answer.Task;
        Children.Remove(shade);
        before?.Focus();
        return given;
    }

    private static Border Card(Control content, double width) =>
        new()
        {
            Background = Palette.Shade,
            [KeyboardNavigation.TabNavigationProperty] = KeyboardNavigationMode.Cycle,
            Focusable = true,
            Child = new Border
            {
                Child = content,
                Width = width,
                Padding = new Thickness(18),
                Background = Palette.Panel,
                BorderBrush = Palette.Line,
                BorderThickness = new Thickness(1),
                CornerRadius = new CornerRadius(8),
                VerticalAlignment = VerticalAlignment.Center,
            },
        };
}
