from pages.parts import cover_choices
from pages.parts.session import components, navigation, workspace

navigation.ensure()
space = workspace.current()

cover_choices.take_requests(space)
# One view, not columns of widgets: a class clicks here all at once, and the server pays for each element.
components.mount("cover picker", cover_choices.props(space), "cover-picker", shows_workspace=True)
cover_choices.search(space)
