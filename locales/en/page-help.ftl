## The user

help-get = Get help
help-begin = Make a link
help-live = Live help
help-live-text = Send a link to somebody you trust. Once you let them in, they see this page as you do, point at controls, chat and propose changes. Only you can write to a module.
help-panel = Conversation
help-starting = Reaching the relay…
help-link = Help link
help-link-text = Send this link to your helper. It stops working when help ends, or after 15 minutes without a helper.
help-copy = Copy
help-copied = Copied
help-waiting = Waiting for your helper. Nothing is shared yet.
help-knock = { $name } asks to see this page.
help-code = Check code
help-code-user = Ask your helper to read out their code. Let them in only if it is this one.
help-replaces = They would take the place of { $name }.
help-admit = Admit
help-refuse = Refuse
help-sees = { $name } sees this page. Only you can write.
help-away = { $name } has lost the connection, and may come back.
help-lost = The relay is out of reach. Trying again…
help-stop = Stop help
help-other-tab = Help goes on in another tab.
help-show-pointed = Go to what your helper points at
help-asked-scan = { $name } started a search for modules.
help-asked-read = { $name } had the module at address { $address } read.
help-proposes = { $name } proposes changes. Open the proposal in the banner above.
help-open = Open the proposal
help-decline = Decline
help-origin = Proposed by your helper, { $name }.
help-origin-file = Proposed by your helper, { $name }, from the file { $file }.
help-not-listed = The proposal is for a module that is not listed at address { $address }. Find the modules, and ask for it again.

## The helper

help-join-title = Help somebody with their modules
help-join-text = Once the user lets you in, you will see their page. You can point, chat and propose changes; only they can write.
help-join-relay = Encrypted from end to end, through { $relay }
help-join-hosting = This tab is getting help itself. Stop that first, or open the link in another tab.
help-link-damaged = This link is cut short or damaged. Ask for it again.
help-name = Your name
help-join = Join
help-calling = The user’s page is not connected.
help-calling-text = Waiting for the user’s page. If it does not come, it is offline or the link has died: ask for a new one.
help-retrying = { $cause } Trying again…
help-knocking = Waiting for the user to let you in.
help-code-helper = Read this code to the user. They see the same one.
help-helping = You are helping. Only the user can write to their modules.
help-leave = End help
help-follow = Follow the user
help-point = Point at what I click
help-scan = Ask for a scan
help-send-file = Propose a project file…
help-propose = Propose changes
help-proposed = Proposal sent.
help-sent-scan = You asked for a scan.
help-sent-read = You asked to read address { $address }.
help-sent-point = You pointed at a control.
help-their-dialog = The user sees this dialog.

## Both

help-chat = Chat
help-message = Message
help-send = Send
help-user = User
help-helper = Helper
help-unsent-alone = Not sent: nobody is there to get it.
help-unsent-crowded = Not sent: too much is waiting for the connection. Try again when it is back.
help-unsent-size = Not sent: it is empty or too large.
help-outcome-written = The proposal was written and verified.
help-outcome-partly = The proposal was not written in full. Check the settings as they are now.
help-outcome-declined = The proposal was not written.
help-outcome-unusable = The proposal was not written: its modules are not on the bus.
help-outcome-crowded = The proposal was dropped: three are waiting already.
help-outcome-interrupted = The review of the proposal was interrupted. Check the settings as they are now.
help-ended-stopped = The user has ended help.
help-ended-expired = Help has ended: the link went unused for 15 minutes.
help-ended-refused = The user did not let you in.
help-ended-left = The helper has ended help.

## The relay

help-relay = Relay
help-relay-text = Live help passes through a relay, which sees only encrypted messages. Leave this empty to use the site’s own.
help-relay-address = Relay address
help-relay-invalid = Give an address such as https://help.example.com
help-relay-choose = Choose a relay
help-relay-none = No relay is in reach.
help-relay-full = The relay is full.
help-relay-taken = Somebody else is using this link.
help-no-relay = Live help cannot start. You can save a support bundle and send that to your helper instead.

## The bundle

help-bundle = Support bundle
help-bundle-text = One file with the settings, the modules’ labels, the channels’ names and units, recent traffic, errors, adapter and browser facts, and the chat. Opening one builds its twin in the demo.
help-bundle-make = Make a support bundle
help-bundle-open = Open a bundle…
help-bundle-preview = This is all that the file will hold. It is not encrypted, and goes nowhere unless you send it.
help-bundle-save = Save the bundle
help-bundle-large = This file is past the limits of a support bundle (2 MiB, 64 modules). Ask for a new one.
help-bundle-other = This is not a support bundle. Choose the file saved as mx110-bundle.json.
help-bundle-newer = This bundle has format { $format }, from a newer release. Open it in the newest page.
help-bundle-damaged = This bundle is damaged on line { $line }. Ask for it again.
help-part-facts = Adapter and browser
help-part-errors = Errors: { $count }
help-part-chat = Lines of chat: { $count }
help-part-traffic = Frames of traffic: { $count }
help-error-at = Address { $address }: { $cause }
help-fact-time = Time (UTC)
help-fact-page = Page version
help-fact-source = Connection
help-fact-adapter = Adapter’s USB id
help-fact-browser = Browser
help-fact-nothing = none

## The twin

help-twin = Twin
help-twin-about = An emulated copy of the listed modules, with their settings, names and what is on their inputs, on which a change can be tried safely. Going to the demo disconnects the adapter.
help-twin-make = Copy to the demo
help-twin-text = An emulated copy. What you write here stays here.
help-twin-partial = An emulated copy. Modules that could not be copied: { $count }.
help-twin-save = Save as a project file
help-twin-send = Send as a proposal
help-twin-back = Back to the user
help-twin-unchanged = Nothing has been written to the twin yet.
help-title = Remote help
help-stale = The user’s page has gone silent. What you see may be old.
help-stale-badge = Old values
help-seat-held = Somebody has the link open and has not asked to be admitted. While they do, nobody else can join.
help-turn-away = Turn away
help-spent = The link is spent: it has been tried too many times.
help-spent-helper = The link is spent: it has been tried too many times. Ask the user for a new one.
help-new-link = Make a new link
help-reload-this = The other page is of a newer release. Reload this page; the link stays good.
help-reload-user = The user’s page is of an older release. Ask them to reload it; the link stays good.
help-reload-helper = Your helper’s page is of an older release. Ask them to reload it; the link stays good.
help-link-local = This link works only on this computer. For a helper elsewhere, open the page at an address that they can reach too, or send them a support bundle.
help-their-hardware = These are the user’s real modules.
