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
    public const string Ok = "OK";

    // A longer message scrolls, so that the buttons stay in the window.
    private const double MaxMessageHeight = 320;

    public bool IsOpen => Children.Count > 0;

    /// <summary>Asks a question. The first answer is Enter's, and the last is Escape's.</summary>
    public Task<string> Ask(string title, string message, params string[] answers)
    {
        var text = new ScrollViewer { Content = Ui.Paragraph(message, Palette.Text), MaxHeight = MaxMessageHeight };
        return Show(new Dialog(title, text, answers));
    }

    /// <summary>Asks whether to do something, and tells whether the user agrees.</summary>
    public async Task<bool> Confirm(string title, string message, string verb) =>
        await Ask(title, message, verb, Cancel) == verb;

    /// <summary>Asks for a line of text, and stays open for as long as <paramref name="accept"/> refuses it.</summary>
    public Task Prompt(string title, string label, string initial, string verb, Action<string> accept)
    {
        var box = new TextBox { Text = initial }.Named(label);
        box.SelectStem();
        var form = Ui.Column(6, Ui.Paragraph(label), box);
        return Show(new Dialog(title, form, verb, Cancel) { Focus = box, Accept = () => accept(box.Trimmed) });
    }

    /// <summary>Offers a searchable list, and gives the id of what was chosen, or null.</summary>
    public async Task<string?> Choose(string title, string verb, IEnumerable<Choice> choices, bool allowsOther = false)
    {
        var picker = new ChoicePicker([.. choices], allowsOther);
        var dialog = new Dialog(title, picker, verb, Cancel) { Focus = picker.SearchBox, Width = 620 };
        picker.Chosen += () => dialog.Answer.TrySetResult(verb);
        return await Show(dialog) == verb ? picker.Current : null;
    }

    public async Task<string> Show(Dialog dialog)
    {
        var focused = TopLevel.GetTopLevel(this)?.FocusManager?.GetFocusedElement();
        var error = Ui.Paragraph("", Palette.Error);
        error.IsVisible = false;
        var buttons = Array.ConvertAll(dialog.Answers, answer =>
            Ui.Button(answer, () => Answer(dialog, answer, error)).With(button => button.MinWidth = 80));
        buttons[0].Classes.Add("accent");
        var row = Ui.Row(8, buttons);
        row.HorizontalAlignment = HorizontalAlignment.Right;
        var shade = Card(Ui.Column(14, Ui.Heading(dialog.Title, 15), dialog.Content, error, row), dialog.Width);
        shade.KeyDown += (_, press) =>
        {
            if (press.Key is Key.Enter or Key.Escape)
            {
                press.Handled = true;
                Answer(dialog, dialog.Answers[press.Key == Key.Enter ? 0 : ^1], error);
            }
        };

        Children.Add(shade);
        Dispatcher.UIThread.Post(() => (dialog.Focus ?? buttons[0]).Focus(), DispatcherPriority.Loaded);
        string given = await dialog.Answer.Task;
        Children.Remove(shade);
        focused?.Focus();
        return given;
    }

    private static void Answer(Dialog dialog, string answer, TextBlock error)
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
            error.Text = refusal.Message;
            error.IsVisible = true;
        }
    }

    private static Border Card(Control content, double width) => new()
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
