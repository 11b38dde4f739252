# Completion for hublint and hublintd in PowerShell. It asks the program, so it fits every version.

Register-ArgumentCompleter -Native -CommandName hublint, hublintd -ScriptBlock {
    param($typed, $command, $cursor)
    $before = @($command.CommandElements | Select-Object -Skip 1 |
        Where-Object { $_.Extent.EndOffset -lt $cursor } | ForEach-Object { $_.Extent.Text })
    & $command.GetCommandName() "--complete=$typed" @before 2>$null | ForEach-Object {
        $text, $description = $_ -split "`t"
        if (-not $description) { $description = $text }
        [System.Management.Automation.CompletionResult]::new(
            $text, $text, 'ParameterValue', $description)
    }
}
