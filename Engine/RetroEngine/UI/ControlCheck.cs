using System.Text.RegularExpressions;

namespace RetroEngine;

/// <summary>Finds, for <c>retro check</c>, the styles and input actions that controls name in vain.</summary>
internal static partial class ControlCheck
{
    public static void Run(App app, FaultList faults)
    {
        // A scene does not know under which theme it will be shown, so a style of any will do.
        var themes = app.Assets.Live.OfType<Asset<Theme>>().Where(theme => theme.Version > 0);
        string[] styles = [.. themes.SelectMany(theme => theme.Value.StyleNames), .. Theme.BuiltIn(app).StyleNames];

        // C# may add actions as it starts.
        var severity = app.Project.CSharp is null ? FaultSeverity.Error : FaultSeverity.Warning;
        var fields = app.GetService<ContentCheck>().SceneNodes().SelectMany(node => node.Written());
        foreach (var (type, field, value) in fields)
        {
            if (value is not DataText { Value: { Length: > 0 } text })
            {
                continue;
            }

            if (type.Type == typeof(Control) && field.Name == "style" && !styles.Contains(text))
            {
                faults.Error(value.Location, $"no theme has a style '{text}'{NearName.Hint(text, styles)}");
            }

            foreach (string action in ActionsIn(type.Type, field.Name, text).Where(name => !app.Input.HasAction(name)))
            {
                string message = UnknownAction($"{type.Name}.{field.Name}", action, app.Input);
                faults.Add(new Fault(value.Location, message, severity));
            }
        }
    }

    /// <summary>The message for a field that names an action which does not exist.</summary>
    public static string UnknownAction(string field, string action, Input input) =>
        $"{field}: unknown action '{action}'{NearName.Hint(action, input.Actions)}";

    private static IEnumerable<string> ActionsIn(Type component, string field, string text) =>
        field == "action" && (component == typeof(Modal) || component == typeof(RebindButton))
            ? [text]
            : InputHint().Matches(text).Select(match => match.Groups[1].Value);

    [GeneratedRegex(@"\{input:(\w+)\}")]
    private static partial Regex InputHint();
}
