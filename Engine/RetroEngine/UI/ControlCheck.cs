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
        foreach (var (type, field, value) in app.GetService<ContentCheck>().SceneNodes().SelectMany(node => node.Written()))
        {
            if (value is not DataText { Value: { Length: > 0 } text })
            {
                continue;
            }

            if (type.Type == typeof(Control) && field.Name == "style" && !styles.Contains(text))
            {
                faults.Error(value.Location, $"no theme has a style '{text}'{NearName.Hint(text, styles)}");
            }

            var actions = field.Name == "action" && (type.Type == typeof(Modal) || type.Type == typeof(RebindButton))
                ? [text]
                : InputHint().Matches(text).Select(match => match.Groups[1].Value);
            foreach (string action in actions.Where(action => !app.Input.HasAction(action)))
            {
                string hint = NearName.Hint(action, app.Input.Actions);
                faults.Add(
                    new Fault(value.Location, $"{type.Name}.{field.Name}: unknown action '{action}'{hint}", severity));
            }
        }
    }

    [GeneratedRegex(@"\{input:(\w+)\}")]
    private static partial Regex InputHint();
}
